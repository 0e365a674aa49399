package dev.mirante.core.mesh;

import java.util.Map;

/** Something that keeps {@link Memo}s about itself, which are collected with it. */
public abstract class Owner {
    /** Replaced whole, so that reading takes no lock. */
    volatile Map<Memo<?>, Object> memos = Map.of();

    protected Owner() {}
}
