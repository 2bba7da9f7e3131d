"""DIN 18800-1 and the end-plate model of the typified connections.

"Kretz" is Kretz and Uth, Zur Bemessung von typisierten, biegesteifen Rahmenecken mit Normalkräften;
"STIRNPL" is Dlubal's manual of that name. `strict` selects the rule set of that name.
"""
