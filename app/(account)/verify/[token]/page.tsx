import { VerifyForm } from "./verify-form";

export const metadata = { title: "Confirm your address" };

export default async function VerifyPage({ params }: { params: Promise<{ token: string }> }) {
  return <VerifyForm token={(await params).token} />;
}
