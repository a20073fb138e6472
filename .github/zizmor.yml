# By default zizmor wants every action pinned to a commit. The manual and `init` cannot know the commit of a user's copy
# of this Action, so they name tags, and the workflows here do the same.
rules:
  unpinned-uses:
    config:
      policies:
        '*': ref-pin
