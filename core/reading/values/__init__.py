"""What people write in a column of their own, such as traffic, snow depth or sex.

A single cell seldom tells what was meant, so each of these judges a whole column.

quantities    texts as numbers. It is the way in, and uses the next two
separators    whether a comma or a point marks decimals or thousands
placeholders  numbers and dates that stand for a missing value
spellings     names that differ only in capitals or spaces
"""
