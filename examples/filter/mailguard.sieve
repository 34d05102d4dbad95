# Save as /etc/dovecot/mailguard.sieve and compile it with sievec.
require ["vnd.dovecot.filter", "fileinto", "imap4flags", "mailbox"];

# As a test, a filter that cannot run is merely false, and the mail is delivered as it came.
if filter "mailguard" {
    if header :is "X-Mailguard-Verdict" "phishing" {
        fileinto :create :flags "$Phishing" "Junk";
    } elsif header :is "X-Mailguard-Verdict" "suspicious" {
        addflag "MailguardSuspicious";
    } elsif header :is "X-Mailguard-Verdict" ["ambiguous", "error"] {
        addflag "MailguardAsk";
    }
}
