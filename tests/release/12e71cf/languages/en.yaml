# The phrases and names as the program has them.
code: en
name: English
