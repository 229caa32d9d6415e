import type { ReactNode } from "react";
import { CartView } from "../../../cart-view";
import { ShopScope } from "../../../providers";
import { requestScope } from "../../../request-scope";
import { visitWire } from "../../../server-wires";

// #region page
export default async function Shop(props: {
  params: Promise<{ name: string }>;
}): Promise<ReactNode> {
  const { name } = await props.params;
  const visit = await visitWire.getInstance(await requestScope());
  return (
    <main>
      <ShopScope customer={{ user: visit.user, shop: { name } }}>
        <CartView />
      </ShopScope>
      <p data-visit={visit.id}>Rendered for visit {visit.id}.</p>
    </main>
  );
}
// #endregion
