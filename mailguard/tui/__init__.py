"""The reviewer: an inbox in the terminal that shows why each mail got its verdict and takes the user's decisions.

A `Source` (files, or an IMAP account) supplies mail. The `Desk` scans it and carries out decisions on threads of its
own, and tells the app what changed; the app and its widgets only draw. What a mail says reaches the screen as Rich
`Text` through `look.plain`, never as markup.
"""
