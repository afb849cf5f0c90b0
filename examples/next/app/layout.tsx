import type { ReactNode } from "react";
import "./styles.css";

export const metadata = { title: "Book tickets", icons: "data:," };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
