from ivr.commands.cli import main

main()
