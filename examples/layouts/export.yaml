# The made-up export beside this file, from an expense system that writes the day first.
columns: {account: Carrier Account Number, amount: Spend}
ignore: [Approver]
dates: day-first
descriptions: {ISDN Port: PR71V, Local loop: 1LD1E, Bearer: PR7BV}
