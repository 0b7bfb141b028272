package io.margrave.basics.code;

/** What is wrong with a job, a command or an output folder. */
public enum RunCode implements Code {
    ALREADY_PUBLISHED("The date is published from other inputs. Add --rerun."),
    BAD_FOLDER("The folder cannot be written to."),
    BAD_JOB("The job file has an unknown key, a bad value, or an input that matches no file."),
    BAD_LOCATION("A path or URI cannot be used."),
    BAD_OUTPUT("The output is not a folder that the run may write in."),
    DAMAGED_MANIFEST("A published date's manifest is missing or unreadable. Restore it."),
    EARLIER_DATE_UNFINISHED("An earlier date is unfinished or has lost its folder. Finish, restore or abandon it."),
    FILE_EXISTS("init would replace a file. Give a new folder."),
    FOLDER_IN_USE("generate was given a folder that is not empty."),
    INPUT_CHANGED("An input or a key differs from what the date was published from."),
    NOTHING_MATCHES("A command names a call, finding, group, trade or date that is not there, or not one alone."),
    NOT_APPENDABLE("record cannot add a row to this input. Add it by hand, or name a CSV file."),
    NOT_PUBLISHED("The folder is not a published date."),
    NO_FILE("A file named on the command line does not exist."),
    OUTPUT_CHANGED("A published file is not as its manifest says."),
    REPOSITORY_VERSION("The job repository was written by a later release."),
    TOO_MANY_REJECTS("More rows were rejected than max-rejects allows."),
    UNKNOWN_SCHEMA_VERSION("The date was published by a later release."),
    UNKNOWN_TRADE("A trade_id is not in the book."),
    UNREADABLE("This user may not read an input."),
    UNSUPPORTED_REPOSITORY("The repository is neither H2 nor PostgreSQL, or H2 cannot use its path."),
    UNUSABLE_INPUT("A worker met input that stops the run.");

    private final String meaning;

    RunCode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
