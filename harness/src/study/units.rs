//! Numbers as a reader wants them.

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
    scaled(value * 1e9, 1000.0, &["ns", "µs", "ms", "s"])
}

pub fn bytes(value: f64) -> String {
    scaled(value, 1024.0, &["B", "KiB", "MiB", "GiB"])
}

fn scaled(mut value: f64, step: f64, units: &[&str]) -> String {
    let mut unit = 0;
    while value.round() >= step && unit + 1 < units.len() {
        value /= step;
        unit += 1;
    }
    format!("{} {}", number(value), units[unit])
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
