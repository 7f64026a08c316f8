//! Prints the hull of Florida's airports within the state's outline. Both stay in flash.

#![no_std]
#![no_main]

use core::ops::ControlFlow;

use cortex_m_example::{exit, print_vertex};

static AIRPORTS: &[[f64; 2]] = &include!(concat!(env!("OUT_DIR"), "/subject"));
static FLORIDA: &[[f64; 2]] = &include!(concat!(env!("OUT_DIR"), "/constraint"));

#[cortex_m_rt::entry]
fn main() -> ! {
    let outcome = relhull::sweep::points(AIRPORTS, FLORIDA, |vertex| {
        print_vertex(vertex.source, vertex.index);
        ControlFlow::Continue(())
    });
    exit(outcome.is_ok())
}
