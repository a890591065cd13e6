//! A prime field, and arithmetic on rows of its elements packed into 64-bit words.

/// The integers modulo a prime below 2³¹. An element is a `u32` below the prime.
///
/// In a packed row an element takes one bit over GF(2). Otherwise it takes a lane of 4, 8, 16 or
/// 32 bits whose top bit is spare, so that a whole word is added and reduced in a few instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct PrimeField {
    prime: u32,
    /// The logarithm of a lane's width.
    lane_log: u32,
}

/// The lowest bit of every lane, by the logarithm of the lane's width.
const LOW_BITS: [u64; 6] = [!0, !0 / 0x3, !0 / 0xf, !0 / 0xff, !0 / 0xffff, !0 / 0xffff_ffff];

impl PrimeField {
    pub const TWO: Self = Self { prime: 2, lane_log: 0 };

    /// The field of this size, if it is a prime below 2³¹.
    pub fn new(prime: u32) -> Option<Self> {
        let lane_log = match prime {
            2 => 0,
            3..8 => 2,
            8..0x80 => 3,
            0x80..0x8000 => 4,
            0x8000..0x8000_0000 => 5,
            _ => return None,
        };
        let composite = (2..=prime.isqrt()).any(|divisor| prime.is_multiple_of(divisor));
        (!composite).then_some(Self { prime, lane_log })
    }

    pub fn prime(self) -> u32 {
        self.prime
    }

    pub fn add(self, x: u32, y: u32) -> u32 {
        if x + y >= self.prime { x + y - self.prime } else { x + y }
    }

    pub fn negate(self, x: u32) -> u32 {
        if x == 0 { 0 } else { self.prime - x }
    }

    pub fn multiply(self, x: u32, y: u32) -> u32 {
        (u64::from(x) * u64::from(y) % u64::from(self.prime)) as u32
    }

    pub fn power(self, x: u32, exponent: u32) -> u32 {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.multiply(power, power);
            if exponent >> bit & 1 == 1 { self.multiply(square, x) } else { square }
        })
    }

    /// The inverse of `x`, which must not be zero.
    pub fn inverse(self, x: u32) -> u32 {
        if x == 1 || x == self.prime - 1 { x } else { self.power(x, self.prime - 2) }
    }

    /// How many words hold a row of this length.
    #[inline]
    pub(super) fn words(self, length: usize) -> usize {
        (length << self.lane_log).div_ceil(64)
    }

    #[inline]
    pub(super) fn get(self, row: &[u64], index: usize) -> u32 {
        let bit = index << self.lane_log;
        (row[bit / 64] >> (bit % 64) & self.lane_mask()) as u32
    }

    /// Stores `value` modulo the prime.
    #[inline]
    pub(super) fn set(self, row: &mut [u64], index: usize, value: u32) {
        let bit = index << self.lane_log;
        let value = if value < self.prime { value } else { value % self.prime };
        row[bit / 64] &= !(self.lane_mask() << (bit % 64));
        row[bit / 64] |= u64::from(value) << (bit % 64);
    }

    pub(super) fn clear_first(self, row: &mut [u64], count: usize) {
        let bit = count << self.lane_log;
        row[..bit / 64].fill(0);
        if let Some(word) = row.get_mut(bit / 64) {
            *word &= !0 << (bit % 64);
        }
    }

    /// The place of the first entry that is not zero.
    #[inline]
    pub(super) fn leading(self, row: &[u64]) -> Option<usize> {
        let at = row.iter().position(|&word| word != 0)?;
        Some((at * 64 + row[at].trailing_zeros() as usize) >> self.lane_log)
    }

    /// `row += factor * other`.
    #[inline]
    pub(super) fn add_multiple(self, row: &mut [u64], other: &[u64], factor: u32) {
        let pairs = row.iter_mut().zip(other);
        match factor {
            0 => {}
            1 if self.prime == 2 => pairs.for_each(|(x, y)| *x ^= y),
            1 => pairs.for_each(|(x, y)| *x = self.reduced(*x + y)),
            _ if factor == self.prime - 1 => {
                let primes = self.low_bits() * u64::from(self.prime);
                pairs.for_each(|(x, y)| *x = self.reduced(*x + (primes - y)));
            }
            _ => pairs.for_each(|(x, y)| *x = self.reduced(*x + self.scaled(*y, factor))),
        }
    }

    pub(super) fn scale(self, row: &mut [u64], factor: u32) {
        match factor {
            0 => row.fill(0),
            1 => {}
            _ => row.iter_mut().for_each(|word| *word = self.scaled(*word, factor)),
        }
    }

    /// Writes into `sum`, which must be zero, the combination of `rows` with these coefficients.
    ///
    /// Horner's rule on the coefficients' binary digits needs only additions, and skips zeros.
    #[inline]
    pub(super) fn combine(self, sum: &mut [u64], coefficients: &[u64], rows: &[u64]) {
        let stride = sum.len();
        match (self.prime, &mut *sum) {
            (2, [word]) => self.for_each_digit(coefficients, 0, |index| *word ^= rows[index]),
            (_, [word]) => {
                for digit in (0..=(self.prime - 1).ilog2()).rev() {
                    *word = self.reduced(*word << 1);
                    self.for_each_digit(coefficients, digit, |index| {
                        *word = self.reduced(*word + rows[index]);
                    });
                }
            }
            _ => {
                for digit in (0..=(self.prime - 1).ilog2()).rev() {
                    if self.prime > 2 {
                        sum.iter_mut().for_each(|word| *word = self.reduced(*word << 1));
                    }
                    self.for_each_digit(coefficients, digit, |index| {
                        self.add_multiple(sum, &rows[index * stride..][..stride], 1);
                    });
                }
            }
        }
    }

    /// Visits the places of the entries in which this binary digit is 1.
    #[inline]
    fn for_each_digit(self, row: &[u64], digit: u32, mut visit: impl FnMut(usize)) {
        for (at, word) in row.iter().enumerate() {
            let mut bits = word >> digit & self.low_bits();
            while bits != 0 {
                visit((at * 64 + bits.trailing_zeros() as usize) >> self.lane_log);
                bits &= bits - 1;
            }
        }
    }

    /// Takes the prime from each lane that has reached it. Lanes must be below twice the prime.
    #[inline]
    fn reduced(self, word: u64) -> u64 {
        let (top, prime) = ((1 << self.lane_log) - 1, u64::from(self.prime));
        let reached = (word + self.low_bits() * ((1 << top) - prime)) >> top & self.low_bits();
        word - reached * prime
    }

    #[inline]
    fn scaled(self, word: u64, factor: u32) -> u64 {
        (0..factor.ilog2()).rev().fold(word, |multiple, bit| {
            let double = self.reduced(multiple << 1);
            if factor >> bit & 1 == 1 { self.reduced(double + word) } else { double }
        })
    }

    #[inline]
    fn low_bits(self) -> u64 {
        LOW_BITS[self.lane_log as usize]
    }

    #[inline]
    fn lane_mask(self) -> u64 {
        !0 >> (64 - (1 << self.lane_log))
    }
}
