package io.margrave.margin;

import io.margrave.basics.Party;
import io.margrave.margin.Instruction.Action;
import io.margrave.margin.Instruction.Reason;

/** What an instruction does, apart from how much. A group has at most one instruction a day for each movement. */
record Movement(Party provider, Party holder, Action action, Reason reason, String asset) {}
