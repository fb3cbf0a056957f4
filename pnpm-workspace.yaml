packages:
  - schemas
  - packages/*
  - services/*
  - deploy/local
  - test

# No dependency needs its install script, so none is run.
ignoreScripts: true
updateNotifier: false
