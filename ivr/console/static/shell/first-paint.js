// It runs before anything is drawn, so that a night shift gets no flash of white.

document.documentElement.dataset.theme = localStorage.getItem("theme") ?? "";
