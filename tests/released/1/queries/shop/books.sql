-- name: all
select * from books;

-- name: find-books
select * from ({#include all}) b {#where}{&year >=} {&genre in} {|title contains}{/where} order by {sort|ident}

-- name: rename!
update books {#set}{#if title}title = :title,{/if}{/set} where id = :id -- by its key

-- name: count^ and a remark
select count(*) from books where id not in (:ids)
