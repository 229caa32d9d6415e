import type { ReactNode } from "react";
import { Report } from "../../report";

export default function ReportPage(): ReactNode {
  return <Report />;
}
