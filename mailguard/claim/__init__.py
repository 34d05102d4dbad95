"""Which company does a mail claim to be?

Names are found on folded characters, so that disguises fall away. The rules in keywords/ then give each company points
for where its names stand and what stands beside them, after Shibata et al. Mentioning a company earns a few points;
speaking as it earns many.
"""
