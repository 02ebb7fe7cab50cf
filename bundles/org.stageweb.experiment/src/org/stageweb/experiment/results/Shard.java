package org.stageweb.experiment.results;

import org.stageweb.api.InputException;

/** Part {@code index} (from 1) of an experiment cut into {@code count} parts. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (index < 1 || index > count) {
            throw new InputException("there is no shard " + index + "/" + count + "; in I/N, I runs from 1 to N");
        }
    }

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        if (!text.matches("\\d{1,9}/\\d{1,9}")) {
            throw new InputException("a shard is written I/N, such as 2/8; not '" + text + "'");
        }
        String[] parts = text.split("/");
        return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    /** The most shards that all have work. */
    public static int maxCount(Design design) {
        return design.points() * design.replicates();
    }

    /** Runs are dealt out like cards, so costly sweep points are spread; paired treatments stay together. */
    public boolean holds(Design design, int row) {
        return row % maxCount(design) % count == index - 1;
    }

    /** The number of its runs. */
    public int size(Design design) {
        return design.treatments().size() * Math.ceilDiv(Math.max(0, maxCount(design) - index + 1), count);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
