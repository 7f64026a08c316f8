//! Keeping page faults out of repeated timings.
//!
//! A timed call allocates all the memory that it uses, scratch included. An allocator that gave
//! large blocks back to the system would have each call fault its pages in again, and so charge
//! most to the algorithm that uses most.

#![allow(unsafe_code, reason = "`std` cannot tune the system's allocator")]

/// Has glibc keep every page that it gets. Other allocators are left as they are.
pub fn keep_freed_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: the calls take no pointers, and only change where later blocks come from.
    unsafe {
        libc::mallopt(libc::M_MMAP_MAX, 0);
        libc::mallopt(libc::M_TRIM_THRESHOLD, -1);
    }
}
