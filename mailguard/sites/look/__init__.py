"""Which company a picture looks like (Takahashi et al.)."""
