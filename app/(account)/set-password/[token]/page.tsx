import { PasswordForm } from "./password-form";

export const metadata = { title: "Set a password" };

export default async function SetPasswordPage({ params }: { params: Promise<{ token: string }> }) {
  return <PasswordForm token={(await params).token} />;
}
