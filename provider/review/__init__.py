"""The dock “Review”. It shows what `core.jobs.review` asks, and hands it the answers."""
