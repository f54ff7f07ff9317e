//! Forecasts and the backtest.
