window.toEarthYears = (days) => (days / 365.25).toFixed(2);
