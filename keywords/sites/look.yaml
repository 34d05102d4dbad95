# Thresholds for matching logos and design parts. Likeness runs from 0 to 1. See docs/inspect-look.md.
version: 1

# A region is the same as a part from this likeness on, and counts in full from the next.
same_likeness: 0.85
full_likeness: 0.94
# A part must fit this much better than any common word or letter does.
common_word_margin: 0.06

# On a busy ground the shape is blurred. It then suffices that this many keypoints agree, with a lower likeness.
agreeing_keypoints: 7
keypoint_likeness: 0.68

# A page is a copy of a learned one if keypoints agree in this many squares of 40 pixels.
copied_squares: 14

# A logo counts 1. A company needs this score, and this many times the score of the next.
needed_score: 0.7
needed_lead: 1.15
