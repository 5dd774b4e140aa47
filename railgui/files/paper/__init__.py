"""The documents that a railway works from. They are composed and laid out here, whatever then prints them."""
