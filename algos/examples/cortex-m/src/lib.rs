//! What both programs need in place of an operating system: a way to print, and a way to stop.

#![no_std]

// Semihosting needs its critical sections.
use cortex_m as _;
use cortex_m_semihosting::{debug, hprintln};
use relhull::Source;

/// Names a vertex by its input and its index. To print coordinates would take much more code.
pub fn print_vertex(source: Source, index: usize) {
    match source {
        Source::Subject => hprintln!("subject {}", index),
        Source::Constraint => hprintln!("constraint {}", index),
    }
}

/// Ends the emulator, or the debugger's session.
pub fn exit(is_success: bool) -> ! {
    loop {
        debug::exit(if is_success { Ok(()) } else { Err(()) });
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(false)
}

/// A stack that overflows its memory ends here.
#[cortex_m_rt::exception]
unsafe fn HardFault(_: &cortex_m_rt::ExceptionFrame) -> ! {
    exit(false)
}
