// The manual of a made-up backup tool, and questions about it. The answers are model-labelled.

export const PAGES = {
  index: `# Stowaway

Stowaway copies your folders to a safe place, and brings them back.

- [Installation](install.md): how to install and upgrade
- [Schedules](schedule.md): how to run a backup every night
- [Restoring](restore.md): how to restore a deleted file
- [Encryption](encryption.md): how to change the password
- [Storage](storage.md): how to use a bucket or a disk`,
  install: `# Installation

Stowaway is one program, with no dependencies.

## Windows
Download the installer and run it. It adds the program to your path.

## Linux and macOS
Install the package with your package manager.

## Upgrading
Install the new version over the old one. Your snapshots stay as they are.

## Uninstalling
Remove the package, then delete the cache folder.`,
  schedule: `# Schedules

A schedule starts a backup without you.

## Daily and hourly runs
Set \`every\` to \`hour\` or \`day\`. A daily backup runs at night, unless \`at\` gives another time.

## Missed runs
If a laptop is asleep, the backup runs when it wakes. On battery, the schedule waits.`,
  restore: `# Restoring

Restore brings files back from a snapshot.

## One file
Name the file to restore only that. A deleted file is in every snapshot made before it was deleted.

## To another folder
\`--target\` restores somewhere else, and overwrites nothing.`,
  exclude: `# Excluding files

Patterns in \`.stowignore\` name the files and folders that a backup skips.

## Large files
\`maxFileSize\` skips each file above a size.

## Caches
A folder with a cache tag is excluded by itself.`,
  encryption: `# Encryption

Every snapshot is encrypted with a key, and your password protects the key.

## Changing the password
Run \`stow passwd\`. The key stays the same, so nothing is uploaded again.

## A lost password
Without the password or the recovery code, nobody can read the data.`,
  storage: `# Storage

Snapshots go to a disk, a server or a bucket.

## S3 buckets
Give the bucket's name, its region and an access key.

## SSH servers
Any server with SFTP will do. Set \`port\` if it is not 22.

## Bandwidth
\`uploadLimit\` slows the upload, so that the network stays usable.`,
  retention: `# Retention

Old snapshots are pruned to free space.

## How many to keep
\`keepDaily\` and \`keepMonthly\` say how many snapshots are kept. Pruning deletes the rest.`,
  errors: `# Errors

| Code | Meaning |
|-|-|
| <a id="e_locked">E_LOCKED</a> | Another backup is running. Wait, or remove the stale lock. |
| <a id="e_denied">E_DENIED</a> | Permission was denied for a file. |`,
  faq: `# Questions

## Why is it called that?
I was asked how I could want my own name for it, and what I would do with one. This is what I came up with.`,
  changelog: `# Changelog

${[
  'Limit the upload bandwidth',
  'Fix restore of one file',
  'Change the password',
  'Skip large files',
  'Install on Windows',
]
  .map((change, minor) => `## 1.${minor}.0\n${change}.`)
  .join('\n\n')}`,
};

export const QUESTIONS = [
  ['how do I install it on windows', 'install#windows'],
  ['upgrade to the latest version', 'install#upgrading'],
  ['how to uninstal', 'install#uninstalling'],
  ['run a backup every night', 'schedule#daily-and-hourly-runs'],
  ['what happens when my laptop is asleep', 'schedule#missed-runs'],
  ['how can I get a deleted file back', 'restore#one-file'],
  ['restore into a different folder', 'restore#to-another-folder'],
  ['skip very large files please', 'exclude#large-files'],
  ['max file size', 'exclude#large-files'],
  ['how do I change my password', 'encryption#changing-the-password'],
  ['I lost my pasword', 'encryption#a-lost-password'],
  ['is my data encrypted', 'encryption'],
  ['can I use an amazon s3 bucket', 'storage#s3-buckets'],
  ['custom ssh port', 'storage#ssh-servers'],
  ['limit the upload bandwidth', 'storage#bandwidth'],
  ['delete old snapshots to save space', 'retention'],
  ['whats E_LOCKED', 'errors#e_locked'],
  ['permission denied', 'errors#e_denied'],
  ['schedules zxqwv', 'schedule'],
];
