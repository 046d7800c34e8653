/** One color for each series, everywhere. From the Okabe-Ito and Tol palettes, which color-blind eyes can tell apart. */
export const SERIES_COLORS: Record<string, { light: string; dark: string }> = {
  "100": { light: "#d55e00", dark: "#f07f33" },
  "200": { light: "#882255", dark: "#c2568e" },
  "300": { light: "#0072b2", dark: "#3d9bd6" },
  "400": { light: "#e69f00", dark: "#edb93f" },
  "500": { light: "#009e73", dark: "#2fbf97" },
  "600": { light: "#56b4e9", dark: "#9ad5f5" },
  "700": { light: "#cc79a7", dark: "#e0a1c4" },
  "800": { light: "#332288", dark: "#9188e0" },
  "900": { light: "#999933", dark: "#bcbc62" },
};
