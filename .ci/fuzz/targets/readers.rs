//! Any bytes give coordinates in range or an error, and the same under either kind of line end.

#![no_main]

use libfuzzer_sys::fuzz_target;
use relhull::Point;
use relhull_harness::formats::{self, Decimal, Dialect, wkt};

/// Mostly the default, and otherwise some of the flags.
fn dialect(choice: usize) -> Dialect {
    let mut dialect = Dialect::default();
    match choice % 12 {
        0 => dialect.columns = "2,1".parse().ok(),
        1 => dialect.columns = "lon,3".parse().ok(),
        2 => dialect.decimal = Some(Decimal::Comma),
        3 => dialect.decimal = Some(Decimal::Point),
        4 => dialect.delimiter = Some(b' '),
        _ => {}
    }
    dialect
}

fuzz_target!(|bytes: &[u8]| {
    let dialect = dialect(bytes.len());
    let Ok(figure) = formats::read(bytes, &dialect) else {
        return;
    };
    let vertices = figure.vertices();
    assert!(
        vertices
            .iter()
            .all(|&vertex| Point::from(vertex).is_in_range())
    );
    assert_eq!(
        wkt::read_coordinates(&wkt::write_points(vertices)).unwrap(),
        vertices
    );

    let is_plain = |byte: &u8| byte.is_ascii_graphic() || b" \t\n".contains(byte);
    if bytes.iter().all(is_plain) {
        let windows = String::from_utf8_lossy(bytes).replace('\n', "\r\n");
        let again = formats::read(windows.as_bytes(), &dialect).unwrap();
        assert_eq!(again.vertices(), vertices);
    }
});
