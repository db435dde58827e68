-- name: all
select * from books;

-- name: find-books
select * from ({#include all}) b {#where}{&b.year >= :year} {&genre in} {|title ilike}{/where} order by {sort|ident}

-- name: rename(id, title)!
update books {#set}{&title}{&price}{/set} where id = :id

-- name: CountOthers :one
select count(*) from books where id not in (:ids)
