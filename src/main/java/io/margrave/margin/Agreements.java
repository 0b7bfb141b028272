package io.margrave.margin;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every Master Agreement of a run, by id. */
public final class Agreements {
    private final Map<String, Agreement> byId = new LinkedHashMap<>();

    public Agreements(Collection<Agreement> agreements) {
        for (Agreement agreement : agreements) {
            if (byId.put(agreement.id(), agreement) != null) {
                throw new IllegalArgumentException("Two agreements have the id " + agreement.id());
            }
        }
    }

    public @Nullable Agreement find(String id) {
        return byId.get(id);
    }

    /** The agreement of a group, which is known to exist. */
    public Agreement of(GroupKey key) {
        Agreement agreement = find(key.agreementId());
        if (agreement == null) {
            throw new IllegalArgumentException("There is no " + key);
        }
        return agreement;
    }

    public Collection<Agreement> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    public int size() {
        return byId.size();
    }
}
