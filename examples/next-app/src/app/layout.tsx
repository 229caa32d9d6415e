import type { Metadata } from "next";
import Link from "next/link";
import { type ReactNode, Suspense } from "react";
import { logOut } from "../actions";
import { Providers } from "../providers";
import { requestScope } from "../request-scope";
import { visitWire } from "../server-wires";

export const metadata: Metadata = { title: "Anywire shops", icons: "data:," };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const visit = await visitWire.getInstance(await requestScope());
  return (
    <html lang="en">
      <body style={{ fontFamily: "system-ui", margin: "2rem" }}>
        <nav data-visit={visit.id}>
          Hello, {visit.user}. <Link href="/shop/tea">Tea</Link>{" "}
          <Link href="/shop/coffee">Coffee</Link> <Link href="/shop/flaky">Flaky</Link>{" "}
          <Link href="/report">Report</Link>
          <form action={logOut}>
            <button type="submit">Log out</button>
          </form>
        </nav>
        <Providers>
          <Suspense fallback={<p>Loading the cart…</p>}>{children}</Suspense>
        </Providers>
      </body>
    </html>
  );
}
