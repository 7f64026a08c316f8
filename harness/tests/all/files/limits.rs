//! Files that are broken or too large, and runs that are long.

use std::io::{BufRead, BufReader};

use super::*;

#[test]
fn broken_files_get_a_clear_error() {
    let noise: Vec<u8> = (0..3000_u32)
        .map(|index| (index.wrapping_mul(2_654_435_761) >> 13) as u8)
        .collect();
    let files: [(&[u8], &str); 13] = [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"POLYGON ((0 0, 1 0, 1", "truncated"),
        (
            br#"{"type": "Polygon", "coordinates": [[[0, 0], [1"#,
            "truncated",
        ),
        (b"x,y\n1,1\n2", "truncated"),
        (b"x,y\n1,1\n2,", "truncated"),
        (b"\xff\xfex\0,\0y\0\n\x001", "truncated"),
        (&noise, "binary"),
        (&[0; 64], "binary"),
        (b"PK\x03\x04....", "zip"),
        (b"\0\0\x27\x0a....", "shapefile"),
        (b"<?xml version=\"1.0\"?><gpx/>", "XML"),
        (
            b"Dear reader,\nthere is nothing here.\n",
            "found no coordinates",
        ),
    ];
    for (bytes, phrase) in files {
        hull("points", bytes, ROOM).fails_with(&["a: ", phrase]);
        hull("points", POINTS, bytes).fails_with(&["b: ", phrase]);
    }
}

#[test]
fn a_coordinate_that_is_not_finite_or_not_in_range_is_named() {
    for value in [
        "NaN",
        "inf",
        "-Infinity",
        "1e+61",
        "1e-43",
        "1e999",
        "1e-999",
    ] {
        hull("points", format!("POINT (1 {value})"), ROOM).fails_with(&[value, "line 1"]);
        hull("points", format!("x,y\n1,1\n1,{value}\n"), ROOM).fails_with(&[value, "line 3"]);
        let json = format!(r#"{{"type": "Point", "coordinates": [1, {value}]}}"#);
        hull("points", json, ROOM).fails_with(&[value]);
    }
}

#[test]
fn deep_nesting_is_refused() {
    let wkt = "GEOMETRYCOLLECTION (".repeat(100_000);
    hull("points", wkt, ROOM).fails_with(&["limit of 32 levels"]);
    let json =
        r#"{"type": "GeometryCollection", "geometries": ["#.repeat(10_000) + &"]}".repeat(10_000);
    hull("points", json, ROOM).fails_with(&["limit of 128 levels"]);
}

/// The file is sparse, so it takes no room.
#[cfg(unix)]
#[test]
fn a_huge_or_endless_file_is_refused_unread() {
    let folder = Folder::with(POINTS, ROOM);
    folder
        .run("hull points /dev/zero b")
        .fails_with(&["binary"]);
    fs::File::options()
        .write(true)
        .open(folder.path("a"))
        .unwrap()
        .set_len(3 << 30)
        .unwrap();
    folder
        .run("hull points a b")
        .fails_with(&["limit of 2 GiB"]);
}

/// Two points on either side of a container with many teeth.
fn comb() -> Folder {
    let teeth: String = (0..30_000)
        .map(|x| format!("{x} {}\n", 1 + x % 2))
        .collect();
    Folder::with(
        "MULTIPOINT (0 2.5, 29999 3)",
        format!("{teeth}29999 9\n0 9\n"),
    )
}

#[test]
fn an_algorithm_that_would_take_hours_says_so_at_the_start() {
    let folder = comb();
    let mut child = folder
        .command("hull points a b --algorithm paper")
        .spawn()
        .unwrap();
    let first_line = BufReader::new(child.stderr.take().unwrap()).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first_line.unwrap().unwrap().contains("hours"));
    folder
        .run("hull points a b --algorithm toussaint")
        .gives("LINESTRING (0 2.5, 29999 3)");
}

/// The program waits for its standard input, which is as good as a long computation.
#[cfg(target_os = "linux")]
#[test]
#[allow(unsafe_code)]
fn progress_appears_on_a_terminal() {
    use std::io::Read;
    use std::os::fd::FromRawFd;
    use std::ptr::{null, null_mut};

    let (mut screen, mut terminal) = (0, 0);
    // SAFETY: both pointers are to live integers, and each new descriptor gets one owner.
    let [mut screen, terminal] = unsafe {
        assert_eq!(
            libc::openpty(&mut screen, &mut terminal, null_mut(), null(), null()),
            0
        );
        [screen, terminal].map(|descriptor| fs::File::from_raw_fd(descriptor))
    };
    let folder = Folder::with("", ROOM);
    let mut child = folder
        .command("hull points - b")
        .env("TERM", "xterm")
        .stderr(terminal)
        .spawn()
        .unwrap();
    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        let (mut shown, mut byte) = (Vec::new(), [0]);
        while !shown.ends_with(b"reading standard input") && screen.read_exact(&mut byte).is_ok() {
            shown.extend(byte);
        }
        sender.send((shown, screen))
    });
    let seen = receiver.recv_timeout(std::time::Duration::from_secs(60));
    child
        .stdin
        .take()
        .unwrap()
        .write_all(POINTS.as_bytes())
        .unwrap();
    Run::from(child.wait_with_output().unwrap()).gives(HULL_OF_POINTS);
    assert!(seen.unwrap().0.ends_with(b"reading standard input"));
}
