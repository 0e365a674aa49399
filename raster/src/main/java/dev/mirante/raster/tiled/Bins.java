package dev.mirante.raster.tiled;

import dev.mirante.core.MiranteException;
import dev.mirante.core.internal.SortKeys;
import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.ScreenTriangle;
import dev.mirante.raster.kernel.Visible;
import java.util.Arrays;

/** The entries of each tile. The scene is binned in a fixed number of shares, and no two threads write to one. */
final class Bins {
    static final int SHARES = 32;

    /** An entry's address is its share above these bits, and its index in the share's array within them. */
    private static final int INDEX_BITS = 26;

    private static final int END = -1;
    private static final int TILE = Visible.SIDE * Grid.PIXEL;

    private final Share[] shares = new Share[SHARES];

    Bins() {
        for (int i = 0; i < SHARES; i++) {
            shares[i] = new Share();
        }
    }

    Share emptied(int share, FramePlan plan) {
        shares[share].clear(plan);
        return shares[share];
    }

    /** Lists the addresses of a tile's entries, from front to back or else in the order in which they were added. */
    void list(int tile, boolean frontToBack, SortKeys addresses) {
        addresses.clear();
        for (int i = 0; i < SHARES; i++) {
            Share share = shares[i];
            for (int link = share.used == 0 ? END : share.heads[tile]; link != END; link = share.links[link + 1]) {
                int at = share.links[link];
                addresses.add(frontToBack ? ~Entry.nearestAt(share.entries, at) : 0, (i << INDEX_BITS) | at);
            }
        }
        addresses.sort();
    }

    /** Reads an entry, and its triangle if it is not a cluster. */
    void load(int address, Entry entry, ScreenTriangle triangle) {
        int[] entries = shares[address >> INDEX_BITS].entries;
        int next = entry.load(entries, address & ((1 << INDEX_BITS) - 1));
        if (entry.cluster == Entry.NO_CLUSTER) {
            triangle.load(entries, next);
        }
    }

    /** Entries, and a linked list of them for each tile. */
    static final class Share {
        private int[] entries = {};
        private int used;

        /** Pairs of an entry's index and the next link. */
        private int[] links = {};

        private int linked;
        private int[] heads = {};
        private int tileColumns;

        private void clear(FramePlan plan) {
            if (heads.length != plan.tileCount()) {
                heads = new int[plan.tileCount()];
                Arrays.fill(heads, END);
            } else if (used > 0) {
                Arrays.fill(heads, END);
            }
            tileColumns = plan.tileColumns();
            used = 0;
            linked = 0;
        }

        void addCluster(Entry entry) {
            int at = append(entry);
            for (int row = entry.top >> Visible.SIDE_BITS; row <= entry.bottom >> Visible.SIDE_BITS; row++) {
                for (int x = entry.left >> Visible.SIDE_BITS; x <= entry.right >> Visible.SIDE_BITS; x++) {
                    link(at, row * tileColumns + x);
                }
            }
        }

        void addTriangle(Entry entry, ScreenTriangle triangle) {
            int at = append(entry);
            triangle.store(entries, used);
            used += ScreenTriangle.INTS;
            for (int row = entry.top >> Visible.SIDE_BITS; row <= entry.bottom >> Visible.SIDE_BITS; row++) {
                for (int x = entry.left >> Visible.SIDE_BITS; x <= entry.right >> Visible.SIDE_BITS; x++) {
                    if (triangle.mayTouch(x * TILE, row * TILE, TILE)) {
                        link(at, row * tileColumns + x);
                    }
                }
            }
        }

        private int append(Entry entry) {
            if (used + Entry.MOST_INTS > entries.length) {
                if (entries.length == 1 << INDEX_BITS) {
                    throw new MiranteException("the view holds more large or sorted faces than the rasterizer can bin");
                }
                entries = Arrays.copyOf(entries, Math.max(1024, 2 * entries.length));
            }
            int at = used;
            used = entry.store(entries, at);
            return at;
        }

        private void link(int entry, int tile) {
            if (linked == links.length) {
                links = Arrays.copyOf(links, Math.max(512, Math.multiplyExact(2, linked)));
            }
            links[linked] = entry;
            links[linked + 1] = heads[tile];
            heads[tile] = linked;
            linked += 2;
        }
    }
}
