export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

/** A cookie, so that the server paints the first frame in the right colours. */
export const THEME_COOKIE = "fixity-theme";

export const asTheme = (value: string | undefined): Theme => THEMES.find((theme) => theme === value) ?? "system";

export function applyTheme(theme: Theme) {
  document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=31536000; samesite=lax`;
}
