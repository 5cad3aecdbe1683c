import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { waitFor } from "./wait";

/** A real SMTP server on a free loopback port, which asks for a password. */
export async function startMailServer() {
  const mails = [];
  const state = { refusals: 0 };
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) =>
      password === "mail-password" ? done(null, { user: username }) : done(new Error("Wrong password")),
    async onData(stream, { envelope }, done) {
      const parsed = await simpleParser(stream).catch(done);
      if (!parsed) return;
      const mail = { ...parsed, recipients: envelope.rcptTo.map(({ address }) => address) };
      if (state.refusals-- > 0) return done(Object.assign(new Error("Try again later"), { responseCode: 451 }));
      mails.push(mail);
      done();
    },
  });
  // The sender may be stopped in the middle of a mail.
  server.on("error", (error) => {
    if (!["ECONNRESET", "EPIPE"].includes(error.code)) throw error;
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const to = (address: string) => mails.filter(({ recipients }) => recipients.includes(address));
  return {
    url: `smtp://fixity:mail-password@127.0.0.1:${server.server.address().port}`,
    to,
    refuseNext: () => void (state.refusals = 1),
    /** Waits for it, and takes it out of the box. */
    async take(address: string, subject: RegExp) {
      const mail = await waitFor(`a mail about ${subject}`, () =>
        to(address).find((each) => subject.test(each.subject)),
      );
      mails.splice(mails.indexOf(mail), 1);
      return { ...mail, link: /^http\S+$/m.exec(mail.text)?.[0] };
    },
    stop: () => new Promise((closed) => server.close(closed)),
  };
}
