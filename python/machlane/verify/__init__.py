"""machlane-verify: the studies behind docs/verification.md and docs/gallery.md."""
