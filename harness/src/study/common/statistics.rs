//! Quantiles, means and straight-line fits.

/// The lower quartile, the median and the upper quartile of at least one value.
pub fn quartiles(values: &[f64]) -> [f64; 3] {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    [0.25, 0.5, 0.75].map(|share| {
        let place = share * (sorted.len() - 1) as f64;
        let (below, above) = (sorted[place as usize], sorted[place.ceil() as usize]);
        below + place.fract() * (above - below)
    })
}

pub fn geometric_mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let logarithms: Vec<f64> = values.into_iter().map(f64::ln).collect();
    (!logarithms.is_empty()).then(|| mean(&logarithms).exp())
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The exponent of the power law that fits `points` by least squares on logarithms, and half the
/// width of its 95% confidence interval. It takes three points, and two values of x.
pub fn power_law(points: &[(f64, f64)]) -> Option<(f64, f64)> {
    let freedom = points.len().checked_sub(2).filter(|&it| it > 0)?;
    if points.iter().all(|(x, _)| *x == points[0].0) {
        return None;
    }
    let centred = |values: Vec<f64>| -> Vec<f64> {
        let mean = mean(&values);
        values.iter().map(|value| value - mean).collect()
    };
    let xs = centred(points.iter().map(|(x, _)| x.ln()).collect());
    let ys = centred(points.iter().map(|(_, y)| y.ln()).collect());
    let pairs = || xs.iter().zip(&ys);
    let spread: f64 = xs.iter().map(|x| x * x).sum();
    let slope = pairs().map(|(x, y)| x * y).sum::<f64>() / spread;
    let residue: f64 = pairs().map(|(x, y)| (y - slope * x).powi(2)).sum();
    let standard_error = (residue / freedom as f64 / spread).sqrt();
    Some((slope, student_t(freedom) * standard_error))
}

/// The 97.5th percentile of Student's distribution.
fn student_t(freedom: usize) -> f64 {
    distrs::StudentsT::ppf(0.975, freedom as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quartiles_interpolate() {
        assert_eq!(quartiles(&[5.0, 1.0, 3.0]), [2.0, 3.0, 4.0]);
        assert_eq!(quartiles(&[7.0]), [7.0; 3]);
    }

    #[test]
    fn a_fit_matches_the_textbook_formula() {
        // On logarithms these are (0, 0), (1, 2), (2, 5): slope 2.5, standard error 1/√12.
        let points = [(0., 0.), (1., 2.), (2., 5.)].map(|(x, y): (f64, f64)| (x.exp(), y.exp()));
        let (exponent, margin) = power_law(&points).unwrap();
        assert!((exponent - 2.5).abs() < 1e-9);
        // With one degree of freedom the percentile is tan(0.475π) = 12.706….
        let percentile = (0.475 * std::f64::consts::PI).tan();
        assert!((margin - percentile / 12_f64.sqrt()).abs() < 1e-9);
        assert_eq!(power_law(&points[..2]), None);
        assert_eq!(power_law(&[(3.0, 1.0), (3.0, 2.0), (3.0, 4.0)]), None);
    }

    #[test]
    fn the_percentiles_match_a_printed_table() {
        assert!((student_t(10) - 2.228).abs() < 1e-3);
        assert!((student_t(30) - 2.042).abs() < 1e-3);
    }
}
