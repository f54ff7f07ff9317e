//! The working, and sweeps over two inputs.
