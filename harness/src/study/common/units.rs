//! Numbers as a reader wants them.

use bytesize::ByteSize;

/// Three significant digits, or all the digits before the point, without trailing zeros.
pub fn number(value: f64) -> String {
    if value == 0.0 || !value.is_finite() {
        return value.to_string();
    }
    let decimals = (2.0 - value.abs().log10().floor()).max(0.0) as usize;
    let text = format!("{value:.decimals$}");
    match decimals {
        0 => text,
        _ => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
    }
}

pub fn seconds(value: f64) -> String {
    let (mut value, mut unit) = (value * 1e9, "ns");
    for larger in ["µs", "ms", "s"] {
        if value.round() >= 1000.0 {
            (value, unit) = (value / 1000.0, larger);
        }
    }
    format!("{} {unit}", number(value))
}

pub fn bytes(value: f64) -> String {
    format!("{:.1}", ByteSize(value as u64)).replace(".0 ", " ")
}

/// An exponent with its 95% interval.
pub fn estimate(exponent: f64, margin: f64) -> String {
    format!("{:.2} ± {margin:.2}", rounded(exponent, 2))
}

pub fn rounded(value: f64, decimals: i32) -> f64 {
    let scale = 10_f64.powi(decimals);
    // Adding zero turns a negative zero positive.
    (value * scale).round() / scale + 0.0
}

/// The least and the greatest of some whole numbers, as a range.
pub fn span(values: impl IntoIterator<Item = usize> + Clone) -> String {
    let least = values.clone().into_iter().min().unwrap_or_default() as u64;
    match values.into_iter().max().unwrap_or_default() as u64 {
        greatest if greatest == least => count(least),
        greatest => format!("{}–{}", count(least), count(greatest)),
    }
}

/// A whole number with its thousands set apart.
pub fn count(value: u64) -> String {
    match value {
        0..1000 => value.to_string(),
        _ => format!("{},{:03}", count(value / 1000), value % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_take_the_unit_that_suits_them() {
        assert_eq!(seconds(0.001), "1 ms");
        assert_eq!(seconds(0.000_012_34), "12.3 µs");
        assert_eq!(seconds(1200.0), "1200 s");
        assert_eq!(bytes(32768.0), "32 KiB");
        assert_eq!(bytes(0.0), "0 B");
        assert_eq!(number(0.5), "0.5");
        assert_eq!(count(1_002_003), "1,002,003");
    }
}
