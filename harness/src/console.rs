//! Warnings and the progress of one long computation, on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// How long a run goes before progress appears, and between updates.
const PAUSE: Duration = Duration::from_millis(400);

/// Shows the current stage while it lives, if standard error is a terminal.
pub(crate) struct Console {
    bar: ProgressBar,
    stage: Arc<Mutex<String>>,
    vertices: Arc<AtomicUsize>,
    ticker: Option<(mpsc::Sender<()>, JoinHandle<()>)>,
}

impl Console {
    pub(crate) fn new() -> Self {
        let style = ProgressStyle::with_template("{spinner} {elapsed_precise} {wide_msg}");
        let bar = ProgressBar::new_spinner().with_style(style.expect("the template is valid"));
        let mut console = Self {
            bar,
            stage: Arc::default(),
            vertices: Arc::default(),
            ticker: None,
        };
        if !console.bar.is_hidden() {
            // Drawing has its own thread, so that the meters see none of it.
            let (bar, stage, vertices) = (
                console.bar.clone(),
                console.stage.clone(),
                console.vertices.clone(),
            );
            let (stop, stopped) = mpsc::channel();
            let thread = thread::spawn(move || {
                while stopped.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                    let stage = stage.lock().map(|stage| stage.clone()).unwrap_or_default();
                    bar.set_message(match vertices.load(Ordering::Relaxed) {
                        0 => stage,
                        found => format!("{stage}: {found} vertices so far"),
                    });
                    bar.tick();
                }
            });
            console.ticker = Some((stop, thread));
        }
        console
    }

    pub(crate) fn stage(&self, name: impl Into<String>) {
        self.found(0);
        if let Ok(mut stage) = self.stage.lock() {
            *stage = name.into();
        }
    }

    /// Reports how many vertices of the answer are known.
    pub(crate) fn found(&self, vertices: usize) {
        self.vertices.store(vertices, Ordering::Relaxed);
    }

    pub(crate) fn warn(&self, message: impl Display) {
        // An unwritable standard error is no reason to withhold the result.
        let _ = self
            .bar
            .suspend(|| writeln!(io::stderr(), "warning: {message}"));
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.ticker.take() {
            drop(stop);
            let _ = thread.join();
        }
        self.bar.finish_and_clear();
    }
}
