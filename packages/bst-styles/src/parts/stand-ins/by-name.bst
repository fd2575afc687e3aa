FUNCTION {prepare.entry} { sortable.leader then.by.year.and.title clipped 'sort.key$ := }
