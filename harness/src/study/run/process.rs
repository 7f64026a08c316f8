//! The parts of running processes that differ between systems.

#![allow(unsafe_code, reason = "`std` has no process groups or resource usage")]

use std::io;
use std::path::{Path, PathBuf};

pub use system::{children_peak_resident_bytes, exit_with_group, kill_group, lead_group};

/// The running program. On Linux it stays the same even if a rebuild replaces the file.
pub fn this_program() -> io::Result<PathBuf> {
    match Path::new("/proc/self/exe") {
        link if link.exists() => Ok(link.to_owned()),
        _ => std::env::current_exe(),
    }
}

#[cfg(unix)]
mod system {
    use std::os::unix::process::CommandExt;
    use std::process::{self, Child, Command};

    /// Gives the command a process group of its own, which whatever it starts will share.
    pub fn lead_group(command: &mut Command) -> &mut Command {
        command.process_group(0)
    }

    /// Kills the group of a child that has not been waited for, and so still owns its number.
    pub fn kill_group(child: &mut Child) {
        kill_group_led_by(child.id());
    }

    /// Ends this process, and its group if it leads one.
    pub fn exit_with_group() -> ! {
        kill_group_led_by(process::id());
        process::exit(0)
    }

    fn kill_group_led_by(leader: u32) {
        // SAFETY: the call takes no pointers, and fails harmlessly if there is no such group.
        unsafe { libc::killpg(leader as libc::pid_t, libc::SIGKILL) };
    }

    /// The greatest resident size of any descendant that has been waited for.
    pub fn children_peak_resident_bytes() -> Option<u64> {
        // SAFETY: `rusage` is plain integers, and the call writes only within it.
        let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
        let status = unsafe { libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage) };
        let unit = if cfg!(target_vendor = "apple") {
            1
        } else {
            1024
        };
        (status == 0).then_some(usage.ru_maxrss as u64 * unit)
    }
}

#[cfg(not(unix))]
mod system {
    use std::process::{self, Child, Command};

    pub fn lead_group(command: &mut Command) -> &mut Command {
        command
    }

    pub fn kill_group(child: &mut Child) {
        let _ = child.kill();
    }

    pub fn exit_with_group() -> ! {
        process::exit(0)
    }

    pub fn children_peak_resident_bytes() -> Option<u64> {
        None
    }
}
