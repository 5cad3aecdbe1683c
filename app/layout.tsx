import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { asTheme, THEME_COOKIE } from "./_lib/theme";
import { Providers } from "./_shell/providers";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Fixity", template: "%s · Fixity" },
  description: "Semi-rigid steel frames: strength, stability and fire in one shared model",
};

export default async function RootLayout({ children }: { children: ReactNode }) {
  const theme = asTheme((await cookies()).get(THEME_COOKIE)?.value);
  return (
    <html lang="en" data-theme={theme}>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
