//! A matrix laid out for branch and bound: its rows in blocks, each with every signing tabulated.
//!
//! What a block adds to each column depends only on its own signs, so it is worked out once and then
//! looked up at every node. The two rows `##` and `#.` add (2, 0), (0, −2), (0, 2) or (−2, 0).
//!
//! The *value* of a signing is minus the least total that the inner switches can then reach: the
//! magnitudes of the free columns' sums, less the sum of the jammed column.

/// Rows in a block. Its 32 signings fill the 16-bit lanes of one 512-bit vector.
pub(super) const BLOCK_ROWS: usize = 5;
pub(super) const LANES: usize = 1 << BLOCK_ROWS;

/// The numbers of rows that are worth ordering. Fewer are searched sooner than they are ordered,
/// and more are searched only when they are easy in any order.
const ORDERED_ROWS: std::ops::RangeInclusive<usize> = 21..=64;

/// One number for each signing of a block.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Lanes(pub(super) [i16; LANES]);

/// One number for each of [`LANES`] neighbouring columns.
pub(super) type Chunk = Lanes;

pub(super) const ZEROS: Lanes = Lanes([0; LANES]);

/// Up to [`BLOCK_ROWS`] rows. Bit `k` of a signing says that row `k` is thrown.
///
/// A switch flips at most 4096 lights, so whatever a block adds to a value fits 16 bits.
pub(super) struct Block {
    /// Its rows, as indices of middle switches.
    pub(super) rows: Vec<usize>,
    /// For each free column, minus what each signing adds to its sum.
    pub(super) negated: Vec<Lanes>,
    /// For each signing, what it adds to each free column.
    by_signing: Vec<Chunk>,
    /// For each signing, what it adds to the free columns together, less the jammed column.
    pub(super) offsets: Lanes,
    /// For each signing, what it adds to the jammed column.
    pub(super) jammed: Lanes,
}

impl Block {
    fn new(rows: &[usize], weights: &[&[i32]], columns: usize) -> Self {
        let chunks = columns.div_ceil(LANES);
        let mut block = Self {
            rows: rows.to_vec(),
            negated: vec![ZEROS; columns],
            by_signing: vec![ZEROS; LANES * chunks],
            offsets: ZEROS,
            jammed: ZEROS,
        };
        let signings_of = |slot: usize| {
            let mut sums = ZEROS;
            for (bit, &row) in rows.iter().enumerate() {
                let weight = weights[row][slot] as i16;
                for (signing, sum) in sums.0.iter_mut().enumerate() {
                    *sum += if signing >> bit & 1 == 1 { -weight } else { weight };
                }
            }
            sums
        };
        block.jammed = signings_of(0);
        block.offsets = Lanes(block.jammed.0.map(|sum| -sum));
        for column in 0..columns {
            let sums = signings_of(column + 1).0;
            block.negated[column] = Lanes(sums.map(|sum| -sum));
            for (signing, sum) in sums.into_iter().enumerate() {
                block.offsets.0[signing] += sum;
                block.by_signing[signing * chunks + column / LANES].0[column % LANES] = sum;
            }
        }
        block
    }

    /// A mask of the lanes that are distinct signings.
    pub(super) fn signings(&self) -> u32 {
        u32::MAX >> (LANES - (1 << self.rows.len()))
    }

    /// The signings that leave the last row alone: one of each opposite pair.
    pub(super) fn half_of_signings(&self) -> u32 {
        self.signings() >> (1 << (self.rows.len() - 1))
    }

    /// What a signing adds to the free columns.
    #[inline]
    pub(super) fn addend(&self, signing: usize, chunks: usize) -> &[Chunk] {
        &self.by_signing[signing * chunks..][..chunks]
    }
}

/// The column sums after some blocks are signed.
#[derive(Clone)]
pub(super) struct Prefix {
    pub(super) free: Vec<Chunk>,
    pub(super) jammed: i32,
}

impl Prefix {
    pub(super) fn free_sums(&self) -> impl Iterator<Item = i32> {
        self.free.iter().flat_map(|chunk| chunk.0).map(i32::from)
    }

    pub(super) fn value(&self) -> i32 {
        self.free_sums().map(i32::abs).sum::<i32>() - self.jammed
    }

    pub(super) fn add(&mut self, block: &Block, signing: usize) {
        let addend = block.addend(signing, self.free.len());
        for (chunk, addend) in self.free.iter_mut().zip(addend) {
            chunk.0.iter_mut().zip(addend.0).for_each(|(sum, more)| *sum += more);
        }
        self.jammed += i32::from(block.jammed.0[signing]);
    }
}

pub(super) struct BlockedMatrix {
    pub(super) blocks: Vec<Block>,
    /// The jammed row, from which the whole search starts.
    pub(super) start: Prefix,
    /// Whether the free rows put nothing in the jammed column, so that signing them the opposite
    /// way gives the same value from an empty start.
    pub(super) symmetric: bool,
}

impl BlockedMatrix {
    /// Takes a matrix whose first row and first column are the jammed slots.
    pub(super) fn new(matrix: &[i32], width: usize) -> Self {
        let (jammed_row, rest) = matrix.split_at(width);
        let rows: Vec<&[i32]> = rest.chunks_exact(width).collect();
        let order = signing_order(&rows);
        let blocks = order
            .rchunks(BLOCK_ROWS)
            .rev()
            .map(|block| Block::new(block, &rows, width - 1))
            .collect();
        let mut free = vec![ZEROS; (width - 1).div_ceil(LANES)];
        for (column, &sum) in jammed_row[1..].iter().enumerate() {
            free[column / LANES].0[column % LANES] = sum as i16;
        }
        let start = Prefix { free, jammed: jammed_row[0] };
        Self { blocks, start, symmetric: rows.iter().all(|row| row[0] == 0) }
    }

    pub(super) fn empty_prefix(&self) -> Prefix {
        Prefix { free: vec![ZEROS; self.start.free.len()], jammed: 0 }
    }
}

/// The order in which to sign the rows: those that agree least with each other come last.
///
/// Any order gives the same optimum, but a good one prunes far sooner. Two rows *agree* by the square
/// of their inner product: `####` agrees fully with `####` and with `....`, and not at all with `##..`.
///
/// The last rows' own optimum is the allowance that every prefix gets, and nearly orthogonal rows
/// have a low one. The first rows then agree most, so their sums spread widely and prune early.
fn signing_order(rows: &[&[i32]]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..rows.len()).collect();
    if !ORDERED_ROWS.contains(&rows.len()) {
        return order;
    }
    let agreement = |a: &[i32], b: &[i32]| {
        a.iter().zip(b).map(|(&a, &b)| i64::from(a) * i64::from(b)).sum::<i64>().pow(2)
    };
    let agreements: Vec<Vec<i64>> =
        rows.iter().map(|a| rows.iter().map(|b| agreement(a, b)).collect()).collect();
    for first in 0..order.len() {
        let rest = &order[first..];
        let with_rest = |&place: &usize| -> i64 {
            rest.iter().map(|&other| agreements[order[place]][other]).sum()
        };
        let most_agreeable = (first..order.len()).max_by_key(with_rest).unwrap_or(first);
        order.swap(first, most_agreeable);
    }
    order
}
